# Every kind and key of format 1, on a library that does not exist. Every later release must still open this file.
format: 1
name: format-1
title: Acme 1 to 2
link: https://acme.example/upgrade
automatic: false
include: [sqlclient]
assemblies: [Acme.*]
newAssemblies: [Acme2.*]
missingSymbols: ignore

packages:
  - from: Acme.*
    fromVersions: "[1.0,2.0)"
    to: Acme2.*
    except: { Acme.Identity: Acme2.Iam }
    keepIfUsed: [Acme.Legacy.*]
    version: "[2.0,3.0)"
    minimumFrameworks: [net472]
  - { from: Acme.All, split: { Acme.Files: Acme2.Files }, version: "[2.0,3.0)" }
  - { from: Acme.Core, add: Acme2.Http, ifUsed: [Acme.Config], version: "[2.0,3.0)" }
  - { from: Acme.Metrics, remove: true }

rules:
  - id: names
    kind: rename
    reason: Version 2 has new names.
    link: https://acme.example/names
    namespaces: { Acme: [Acme2.Core, Acme2.Auth] }
    types: { "*Result": "*Response" }
    members: { Get*(): "*", Acme.Error.Code: Details.Code }
    harmlessOnOld: false

  - { id: factories, kind: factory, methods: [Create] }
  - id: builders
    kind: builder
    start: Builder
    finish: Build
    reopen: ToBuilder
    setters: [With*]
    settings: { Timeout: Overrides.Timeout }
    split: { Acme.Config: { Http: Acme2.HttpConfig } }
  - id: durations
    kind: adapter
    usings: [System]
    from: int
    to: TimeSpan
    members: ["*Timeout"]
    write: TimeSpan.FromMilliseconds(value)
    read: (int)value.TotalMilliseconds
  - { id: flags, kind: presence, flag: Has* }

  - id: load
    kind: template
    usings: [Acme]
    newUsings: [Acme2]
    typeParameters: [T]
    placeholders: Client client, string key
    newPlaceholders: NewClient client
    before: client.Load<T>(key)
    after: client.Get<T>(request => request.Key(key))
    lambdasRunAtOnce: true
    harmlessOnOld: false
    ifUsed: [Acme.Client]
    unlessUsed: [Acme.Legacy]
    ifOldLacks: Acme2.NewClient.Get
  - { id: constants, kind: template, usings: [Acme], table: { Zone.US: Zone.East } }
  - { id: add, kind: add-setting, setting: Acme2.Request.Strict, value: "false", whenFilled: Acme.Request.Items }
  - { id: remove, kind: remove-setting, symbols: [Acme.Config.Gzip], values: ["true"], keptWith: Level }
  - { id: nulls, kind: ambiguous-null }
  - { id: blanks, kind: catch, symbols: [Acme.Client.Policy], when: Acme2.Error.Code, value: '"NoPolicy"', resultProperty: Status }
  - { id: fakes, kind: implement, message: Add the new members. }
  - { id: fields, kind: inline-field, symbols: [Acme.Actions] }
  - { id: options, kind: options-object, type: Acme.Options, methods: { Save: [Put] }, members: { Table: TableName } }
  - { id: slashes, kind: trim-start, symbols: [Acme.Client.Get], arguments: [key], character: /, unlessSet: [Acme.Config.KeepSlash], message: A leading slash now stays. }
  - { id: interfaces, kind: class-to-interface, namespaces: [Acme.Documents], interface: I* }

  - { id: values, kind: nullable-values, alwaysSet: [Acme.Page.Size], matchers: [Moq.It], equalities: [Xunit.Assert.Equal], serializers: [System.Text.Json.JsonSerializer] }
  - { id: lists, kind: becomes-null, members: [Acme.*], types: [System.Collections.Generic.List], except: [Acme.Config.*], unless: Acme.Config.FillLists, flag: Is*Set }
  - { id: empty, kind: empty-is-sent, members: [Acme.*], requests: Acme.Request, also: [Acme.Filter.*], requiredBy: Acme2.RuleAttribute.Required, alternatives: [Acme.Value.*] }
  - { id: utc, kind: utc-dates, members: [Acme.Page.Changed], namespaces: [Acme.Model], perhaps: [Acme.Documents], except: [Acme.Model.Key.*] }
  - { id: twins, kind: date-twins, suffix: Utc, alreadyUtc: [Acme.Page.Modified] }
  - { id: expiry, kind: date-as-text, members: [Acme.Page.Expires], text: ExpiresText }
  - { id: mapped, kind: mapped-dates, mapper: Acme.Mapper, readers: [Load], setting: Acme2.MapperConfig.Utc }

  - id: by-hand
    kind: manual
    message: Choose another limit.
    symbols: [Acme.Client.List]
    code: [Client.Default.List(1)]
    access: any
    argument: limit
    values: ["0"]
    exceptValues: ["1"]
    mayBe: ["2"]
    matches: ^\d+$
    above: 100
    unlessArguments: [token]
    ifError: false
    quiet: true
    evenIfRewritten: true
  - { id: retries, kind: note, message: Version 2 retries less often. }
  - { id: gone, kind: gone }
  - { id: obsolete, kind: obsolete }
  - { id: settings, kind: settings-file, files: [appsettings*.json], find: '"AcmeZone"', replace: '"AcmeRegion"', message: The setting has a new name. }
