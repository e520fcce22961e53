format: 1
name: aws-sdk-dotnet
title: AWS SDK for .NET before V4
advice: To see what V4 changes in a solution, run MigrateDryRun or migration-tasks dry-run on it.
ecosystem: nuget
versions: "(,4.0.0-0)"
successorVersion: 4.x

packages:
  - from: AWSSDK
    note: V1 and V2 are one package; take AWSSDK.<Service> for each service in use
  - from: AWSSDK.*
    to: [AWSSDK.*]

assemblies: [AWSSDK, AWSSDK.*]

# The analyzers that come with the packages, and a library that has version numbers of its own.
except: [AWSSDK.*.CodeAnalysis, AWSSDK.SecretsManager.Caching]

services:
  match: '^Amazon\.(?<service>\w+)\.'
  except: [Amazon.Auth.*, Amazon.Extensions.*, Amazon.Internal.*, Amazon.Runtime.*, Amazon.Util.*]

# V1 to V3 start with aws-sdk-dotnet, -35, -45, -coreclr or -netstandard. Tools that
# replace that part, such as PowerShell's, still send the version of aws-sdk-dotnet-core.
userAgents:
  match: 'aws-sdk-dotnet[\w-]*[/#](?<version>\d+(\.\d+)+)'
  except: ["*aws-internal/*"]
