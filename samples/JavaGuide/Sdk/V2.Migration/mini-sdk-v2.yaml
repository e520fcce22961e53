# yaml-language-server: $schema=../../../../schemas/recipe.schema.json
format: 1
name: mini-sdk-v2
title: The sample's miniature SDK, version 1 to 2
link: https://docs.aws.amazon.com/sdk-for-java/latest/developer-guide/migration.html
automatic: true
assemblies: [MiniSdk.V1*]
newAssemblies: [MiniSdk.V2.*]
include: [names.yaml, shapes.yaml, libraries.yaml]

# MiniSdk.V1.Mapper has no rule, and so stays beside version 2.
packages:
  - from: MiniSdk.V1
    version: "[2.0.0,3.0.0)"
    split:
      MiniSdk.V1: MiniSdk.V2.Core
      MiniSdk.V1.Services.EC2: MiniSdk.V2.Ec2
      MiniSdk.V1.Services.S3: MiniSdk.V2.S3
      MiniSdk.V1.Services.SQS: MiniSdk.V2.Sqs
      MiniSdk.V1.Util: MiniSdk.V2.Extras

  - from: MiniSdk.V1
    add: MiniSdk.V2.ApacheClient
    version: "[2.0.0,3.0.0)"
    ifUsed: [MiniSdk.V1.ClientConfiguration]
