# The kinds and keys that format 1 has gained since format-1.yaml was released. That file never changes.
format: 1
name: added-keys
assemblies: [Acme.*]
fluentMocks: [Acme.Mocks]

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
