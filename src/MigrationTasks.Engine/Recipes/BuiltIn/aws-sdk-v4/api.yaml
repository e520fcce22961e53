format: 1
# API that is removed, renamed or obsolete, and behaviour that changes outside the models.
include:
  - api/clients.yaml
  - api/credentials.yaml
  - api/core.yaml
  - api/json.yaml
  - api/s3.yaml
  - api/s3-empty-text.yaml
  - api/dynamodb.yaml
  - api/services.yaml

# These three are read from the assemblies, so they cover every service.
rules:
  - id: ambiguous-null
    kind: ambiguous-null

  - id: removed-api
    kind: gone

  - id: obsolete-api
    kind: obsolete
