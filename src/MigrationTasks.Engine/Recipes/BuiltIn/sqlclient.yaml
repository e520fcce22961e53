format: 1
name: sqlclient
title: System.Data.SqlClient to Microsoft.Data.SqlClient
link: &guide https://github.com/dotnet/SqlClient/blob/main/porting-cheat-sheet.md
# On .NET Framework the old package only forwards its types to System.Data.
assemblies: [System.Data.SqlClient, System.Data]
newAssemblies: [Microsoft.Data.SqlClient]
# Each framework's build of either package lacks some of the symbols named here.
missingSymbols: ignore

packages:
  # Version 7 moves Entra ID sign-in to another package, which a connection string can need without any code showing it.
  - from: System.Data.SqlClient
    to: Microsoft.Data.SqlClient
    version: "[6.1.0,7.0.0)"
    # Below net8.0, NuGet restores the netstandard2.0 build, which has no implementation.
    minimumFrameworks: [net462, net8.0]
    conflictsWith:
      EntityFramework: >-
        Its SQL Server provider makes the old provider's connections and commands, which refuse the new SqlParameter, and
        the keywords that the new SqlConnectionStringBuilder writes. Move it to the provider in
        Microsoft.EntityFramework.SqlServer in the same change.
    dependentsWarning: >-
      The two providers' objects do not mix: the old one refuses a new connection or parameter, and a migrated catch misses
      its SqlException. Look for a version of that package that uses the new provider.

rules:
  - id: sqlclient-names
    kind: rename
    namespaces:
      System.Data.SqlClient: Microsoft.Data.SqlClient
    types:
      Microsoft.SqlServer.Server.SqlDataRecord: Microsoft.Data.SqlClient.Server.SqlDataRecord
      Microsoft.SqlServer.Server.SqlMetaData: Microsoft.Data.SqlClient.Server.SqlMetaData
      System.Data.OperationAbortedException: Microsoft.Data.OperationAbortedException
      System.Data.Sql.SqlDataSourceEnumerator: Microsoft.Data.Sql.SqlDataSourceEnumerator
      System.Data.Sql.SqlNotificationRequest: Microsoft.Data.Sql.SqlNotificationRequest
      System.Data.SqlTypes.SqlFileStream: Microsoft.Data.SqlTypes.SqlFileStream

  - id: sqlclient-encrypt
    kind: note
    link: *guide
    message: >-
      Encrypt now defaults to true, and the server's certificate is checked. A connection string without Encrypt fails against a
      server whose certificate the client does not trust. Install one that it trusts; to connect as before, add Encrypt=False.

  - id: sqlclient-encrypt-constants
    kind: manual
    link: *guide
    symbols: [System.Data.SqlClient.SqlConnection.new, System.Data.SqlClient.SqlBulkCopy.new, System.Data.SqlClient.SqlDependency.Start]
    argument: connectionString
    matches: &unset (?is)\A(?!.*\bEncrypt\s*=)
    message: &add Encrypt now defaults to true. Check that the server's certificate is trusted, or add Encrypt=False to this connection string.

  - id: sqlclient-encrypt-adapters
    kind: manual
    link: *guide
    symbols: [System.Data.SqlClient.SqlDataAdapter.new]
    argument: selectConnectionString
    matches: *unset
    message: *add

  - id: sqlclient-encrypt-assignments
    kind: manual
    link: *guide
    symbols: [System.Data.SqlClient.SqlConnection.ConnectionString]
    access: write
    matches: *unset
    message: *add

  # The string comes from elsewhere, so a TODO comment would not stand where the change is made.
  - id: sqlclient-encrypt-connections
    kind: manual
    link: *guide
    symbols: [System.Data.SqlClient.SqlConnection.new]
    argument: connectionString
    mayBe: ["null"]
    quiet: true
    message: Encrypt now defaults to true. Check that the server's certificate is trusted, or that the connection string sets Encrypt.

  - id: sqlclient-encrypt-settings
    kind: settings-file
    link: *guide
    files: [appsettings*.json, "*.config"]
    find: (?i)"(?![^"\n]*\bEncrypt\s*=)(?=[^"\n]*\b(Database|Initial Catalog)\s*=)[^"\n]*\b(Server|Data Source)\s*=
    message: If this connection string is for SQL Server, Encrypt now defaults to true. Check that the server's certificate is trusted, or add Encrypt=False.

  # The property is no longer a bool. It converts to one, but not inside var, object or a pattern.
  - id: sqlclient-encrypt-option
    kind: adapter
    usings: [Microsoft.Data.SqlClient]
    from: bool
    to: SqlConnectionEncryptOption
    read: (bool)value

  - id: sqlclient-time-parameters
    kind: manual
    link: *guide
    symbols: [System.Data.DbType.Time]
    message: A parameter of DbType.Time no longer takes a DateTime. Check that its value is a TimeSpan.

  - id: sqlclient-date-parameters
    kind: manual
    link: *guide
    symbols: [System.Data.DbType.Date]
    quiet: true
    message: A parameter of DbType.Date now drops the time of day from a DateTime. Use DbType.DateTime to send it.

  - id: sqlclient-provider-name
    kind: manual
    link: *guide
    symbols: [System.Data.Common.DbProviderFactories]
    message: A provider that is looked up as "System.Data.SqlClient" stays the old one. Register and ask for "Microsoft.Data.SqlClient".

  - id: sqlclient-provider-settings
    kind: settings-file
    link: *guide
    files: [appsettings*.json, "*.config"]
    find: (?i)provider(Name)?"?\s*[=:]\s*"System\.Data\.SqlClient"
    message: This names the old provider. If the code asks DbProviderFactories for it, register and name "Microsoft.Data.SqlClient".
