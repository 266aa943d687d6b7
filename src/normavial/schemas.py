"""Every JSON Schema that the project publishes: rule files, designs and the export."""

from normavial.check.schema import design_schema
from normavial.consult.export import export_schema
from normavial.knowledge import KnowledgeBase
from normavial.language import Json
from normavial.model.schemas import schemas


def published_schemas(kb: KnowledgeBase) -> dict[str, Json]:
    """By file name. The design schema names the vocabulary of `kb`."""
    named = schemas() | {"design": design_schema(kb), "export": export_schema()}
    return {f"{name}.schema.json": schema for name, schema in named.items()}
