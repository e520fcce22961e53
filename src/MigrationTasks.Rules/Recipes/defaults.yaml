# What holds in every recipe, whichever library it migrates.
format: 1
fluentMocks: [NSubstitute]
