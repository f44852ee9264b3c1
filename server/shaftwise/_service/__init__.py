"""The service over gRPC and HTTP, and the processes that run it."""
