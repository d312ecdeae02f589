"""The socket between a page and its kernel, for the dashboards and JupyterLab alike."""

from typing import Any

from jupyter_server.services.kernels.connection.channels import ZMQChannelsWebsocketConnection


class PromptConnection(ZMQChannelsWebsocketConnection):
    """Sends each message at once.

    Otherwise TCP holds an answer back until the "busy" before it is acknowledged, 40 ms later.
    """

    def connect(self) -> Any:
        self.websocket_handler.set_nodelay(True)
        return super().connect()
