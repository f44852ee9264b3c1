"""The gRPC contract: messages and stubs generated from protos/shaftwise/v1."""
