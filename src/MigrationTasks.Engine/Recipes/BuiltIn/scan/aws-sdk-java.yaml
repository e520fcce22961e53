format: 1
name: aws-sdk-java
title: AWS SDK for Java 1.x
advice: See https://docs.aws.amazon.com/sdk-for-java/latest/developer-guide/migration.html.
ecosystem: maven
versions: "(,2.0.0-0)"
successorVersion: 2.x

# The first match wins. Other artifacts of the group, such as aws-lambda-java-core, are not the SDK.
packages:
  - { from: "com.amazonaws:aws-java-sdk", note: every service in one; take an artifact for each service in use }
  - { from: "com.amazonaws:aws-java-sdk-osgi", note: every service in one; take an artifact for each service in use }
  - { from: "com.amazonaws:aws-java-sdk-models", note: has no successor }
  - { from: "com.amazonaws:aws-java-sdk-opensdk", note: has no successor }
  - { from: "com.amazonaws:aws-java-sdk-importexport", note: has no successor }
  - { from: "com.amazonaws:aws-java-sdk-simpledb", note: has no successor }
  - { from: "com.amazonaws:aws-java-sdk-swf-libraries", note: the Flow Framework is not part of 2.x }
  - { from: "com.amazonaws:aws-java-sdk-bom", to: ["software.amazon.awssdk:bom"], bom: true }

  # One artifact held several services: take those in use.
  - from: "com.amazonaws:aws-java-sdk-cloudsearch"
    to: ["software.amazon.awssdk:cloudsearch", "software.amazon.awssdk:cloudsearchdomain"]
  - from: "com.amazonaws:aws-java-sdk-iot"
    to: ["software.amazon.awssdk:iot", "software.amazon.awssdk:iotdataplane"]
  - from: "com.amazonaws:aws-java-sdk-kinesis"
    to: ["software.amazon.awssdk:kinesis", "software.amazon.awssdk:kinesisanalytics", "software.amazon.awssdk:firehose"]
  - from: "com.amazonaws:aws-java-sdk-route53"
    to: ["software.amazon.awssdk:route53", "software.amazon.awssdk:route53domains"]

  # The service's id changed.
  - { from: "com.amazonaws:aws-java-sdk-api-gateway", to: ["software.amazon.awssdk:apigateway"] }
  - { from: "com.amazonaws:aws-java-sdk-appregistry", to: ["software.amazon.awssdk:servicecatalogappregistry"] }
  - { from: "com.amazonaws:aws-java-sdk-augmentedairuntime", to: ["software.amazon.awssdk:sagemakera2iruntime"] }
  - { from: "com.amazonaws:aws-java-sdk-cloudcontrolapi", to: ["software.amazon.awssdk:cloudcontrol"] }
  - { from: "com.amazonaws:aws-java-sdk-cloudwatchevidently", to: ["software.amazon.awssdk:evidently"] }
  - { from: "com.amazonaws:aws-java-sdk-cloudwatchmetrics", to: ["software.amazon.awssdk:cloudwatch"] }
  - { from: "com.amazonaws:aws-java-sdk-cloudwatchrum", to: ["software.amazon.awssdk:rum"] }
  - { from: "com.amazonaws:aws-java-sdk-cognitoidp", to: ["software.amazon.awssdk:cognitoidentityprovider"] }
  - { from: "com.amazonaws:aws-java-sdk-connectcampaign", to: ["software.amazon.awssdk:connectcampaigns"] }
  - { from: "com.amazonaws:aws-java-sdk-connectwisdom", to: ["software.amazon.awssdk:wisdom"] }
  - { from: "com.amazonaws:aws-java-sdk-core", to: ["software.amazon.awssdk:aws-core"] }
  - { from: "com.amazonaws:aws-java-sdk-datazoneexternal", to: ["software.amazon.awssdk:datazone"] }
  - { from: "com.amazonaws:aws-java-sdk-discovery", to: ["software.amazon.awssdk:applicationdiscovery"] }
  - { from: "com.amazonaws:aws-java-sdk-dms", to: ["software.amazon.awssdk:databasemigration"] }
  - { from: "com.amazonaws:aws-java-sdk-events", to: ["software.amazon.awssdk:cloudwatchevents"] }
  - { from: "com.amazonaws:aws-java-sdk-gluedatabrew", to: ["software.amazon.awssdk:databrew"] }
  - { from: "com.amazonaws:aws-java-sdk-iamrolesanywhere", to: ["software.amazon.awssdk:rolesanywhere"] }
  - { from: "com.amazonaws:aws-java-sdk-kinesisvideosignalingchannels", to: ["software.amazon.awssdk:kinesisvideosignaling"] }
  - { from: "com.amazonaws:aws-java-sdk-lex", to: ["software.amazon.awssdk:lexruntime"] }
  - { from: "com.amazonaws:aws-java-sdk-logs", to: ["software.amazon.awssdk:cloudwatchlogs"] }
  - { from: "com.amazonaws:aws-java-sdk-lookoutforvision", to: ["software.amazon.awssdk:lookoutvision"] }
  - { from: "com.amazonaws:aws-java-sdk-mainframemodernization", to: ["software.amazon.awssdk:m2"] }
  - { from: "com.amazonaws:aws-java-sdk-managedgrafana", to: ["software.amazon.awssdk:grafana"] }
  - { from: "com.amazonaws:aws-java-sdk-marketplacemeteringservice", to: ["software.amazon.awssdk:marketplacemetering"] }
  - { from: "com.amazonaws:aws-java-sdk-mechanicalturkrequester", to: ["software.amazon.awssdk:mturk"] }
  - { from: "com.amazonaws:aws-java-sdk-migrationhubstrategyrecommendations", to: ["software.amazon.awssdk:migrationhubstrategy"] }
  - { from: "com.amazonaws:aws-java-sdk-nimblestudio", to: ["software.amazon.awssdk:nimble"] }
  - { from: "com.amazonaws:aws-java-sdk-private5g", to: ["software.amazon.awssdk:privatenetworks"] }
  - { from: "com.amazonaws:aws-java-sdk-prometheus", to: ["software.amazon.awssdk:amp"] }
  - { from: "com.amazonaws:aws-java-sdk-recyclebin", to: ["software.amazon.awssdk:rbin"] }
  - { from: "com.amazonaws:aws-java-sdk-redshiftdataapi", to: ["software.amazon.awssdk:redshiftdata"] }
  - { from: "com.amazonaws:aws-java-sdk-sagemakeredgemanager", to: ["software.amazon.awssdk:sagemakeredge"] }
  - { from: "com.amazonaws:aws-java-sdk-servermigration", to: ["software.amazon.awssdk:sms"] }
  - { from: "com.amazonaws:aws-java-sdk-simpleworkflow", to: ["software.amazon.awssdk:swf"] }
  - { from: "com.amazonaws:aws-java-sdk-stepfunctions", to: ["software.amazon.awssdk:sfn"] }

  - { from: "com.amazonaws:aws-java-sdk-*", to: ["software.amazon.awssdk:*"] }

# Shading may move the package, so the path's start is open.
versionFiles:
  - { path: "*/amazonaws/sdk/versionInfo.properties", package: "com.amazonaws:aws-java-sdk-core" }

services:
  match: '^com\.amazonaws\.(services\.(?<service>\w+)\.|(auth|client|event|handlers|http|metrics|regions|retry|util|waiters)\.|[A-Z*])'
  # Libraries that share the SDK's package names.
  except:
    - com.amazonaws.services.dynamodbv2.local.*
    - com.amazonaws.services.glue.DynamicFrame*
    - com.amazonaws.services.glue.GlueContext
    - com.amazonaws.services.glue.util.*
    - com.amazonaws.services.kinesis.producer.*
    - com.amazonaws.services.kinesisanalytics.runtime.*
    - com.amazonaws.services.lambda.runtime.*
    - com.amazonaws.services.schemaregistry.*

# Both wordings start so: "entered maintenance mode" from 1.12.767, "reached end of support" from 1.12.797.
logMessages: [The AWS SDK for Java 1.x]

userAgents:
  match: 'aws-sdk-java/(?<version>\d+(\.\d+)+)'
  except: ["*aws-internal/*"]
