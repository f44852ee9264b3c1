"""The floor under any gRPC call in Python: it does nothing but return as many bytes as the request asks for."""

from concurrent.futures import ThreadPoolExecutor

import grpc

METHOD = "/benchmark.Empty/Call"

if __name__ == "__main__":
    handler: "grpc.RpcMethodHandler[bytes, bytes]" = grpc.unary_unary_rpc_method_handler(
        lambda size, _: bytes(int(size))
    )
    server = grpc.server(
        ThreadPoolExecutor(8), [grpc.method_handlers_generic_handler("benchmark.Empty", {"Call": handler})]
    )
    print(server.add_insecure_port("127.0.0.1:0"), flush=True)
    server.start()
    server.wait_for_termination()
