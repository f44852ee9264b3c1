"""The HTTP transport: JSON calls, their OpenAPI description and the guards before them."""
