format: 1
name: aws-sdk-v4
title: AWS SDK for .NET V3 to V4
link: https://docs.aws.amazon.com/sdk-for-net/v4/developer-guide/net-dg-v4.html
automatic: true
assemblies: [AWSSDK.*]
# V3 spans ten years of releases, and each lacks some of the symbols named here.
missingSymbols: ignore
include:
  - aws-sdk-v4/packages.yaml
  - aws-sdk-v4/api.yaml
  - aws-sdk-v4/values.yaml
  - aws-sdk-v4/collections.yaml
