"""The HTTP API: a thin shell over the knowledge base. `app.create_app` needs the `server` extra."""
