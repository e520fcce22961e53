# The kinds and keys that format 1 has gained since format-1.yaml was released. That file never changes.
format: 1
name: added-keys
assemblies: [Acme.*]
fluentMocks: [Acme.Mocks]

packages:
  - from: Acme.Sql
    to: Acme2.Sql
    version: "[2.0,3.0)"
    conflictsWith: { Acme.Mapper: It makes the old connections. }
    dependentsWarning: The two kinds of connection do not mix.

rules:
  - id: gone
    kind: gone

  - id: add-or-null
    kind: add-setting
    setting: Acme2.Request.Mode
    value: '"strict"'
    whenFilled: Acme.Request.Items
    nullMeansUnset: true

  - id: converted-dates
    kind: utc-dates
    namespaces: [Acme.Model]
    convertsGivenDates: true

  - id: readers
    kind: whole-objects
    serializers: Acme.Wire.Write*
    loggers: Acme.Log.*
    mappers: Acme.Copy.To
    assertions: Acme.Check.Alike
    reflection: Acme.Members.Get
    endpoints: Acme.Web.Handler
    keepers: Acme.Cache.*

  - id: add-if-used
    kind: add-setting
    setting: Acme2.Request.Format
    value: '"old"'
    ifUsed: [Acme.Formats]
    unlessUsed: [Acme.Defaults]
    ifOldLacks: Acme2.Request.Format

  - id: read-token
    kind: template
    placeholders: Acme.Page page
    onlyReads: true
    before: page.Token
    after: page.Token ?? ""

  - id: date-sets
    kind: mapped-dates
    mapper: Acme.Mapper
    readers: [Load]
    setting: Acme2.MapperConfig.Utc
    missesSets: true
