format: 1
packages:
  - from: AWSSDK.*
    fromVersions: "(,4.0.0-0)"
    version: "[4.0.0,5.0.0)"
