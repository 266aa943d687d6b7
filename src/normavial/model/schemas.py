"""JSON Schemas of the rule format, generated from the models."""

from normavial.language import Json
from normavial.model.files import RuleFile, StandardFile, VocabularyFile
from normavial.model.scalars import Model

_MODELS: dict[str, type[Model]] = {"rules": RuleFile, "standard": StandardFile, "vocabulary": VocabularyFile}


def schemas() -> dict[str, Json]:
    return {
        name: {"$schema": "https://json-schema.org/draft/2020-12/schema", **model.model_json_schema()}
        for name, model in _MODELS.items()
    }
