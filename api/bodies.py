"""Request bodies, derived from the pages' forms. A body checks types and gives the schema; its form does the rest."""

import json
from collections.abc import Mapping
from typing import IO, Any

from django import forms
from django.http import QueryDict
from rest_framework import parsers, serializers
from rest_framework.exceptions import ParseError, ValidationError

from ui.forms import FilesField, SheetField

DECIMAL = r"^-?[0-9]{1,15}(\.[0-9]{1,6})?$"
_HELP = {"seen": "The case's `version` when you read it. If the case has changed since, nothing is done."}
_JSON_TYPES = (
    (serializers.BooleanField, bool, "true or false"),
    (serializers.IntegerField, int, "a whole number"),
    (serializers.CharField, str, "a string"),
)


class JSONParser(parsers.JSONParser):
    def parse(self, stream: IO[Any], media_type: str | None = None, parser_context: Any = None) -> Any:
        try:
            return super().parse(stream, media_type, parser_context)
        except RecursionError:
            raise ParseError("The JSON is nested too deeply.") from None


class Body(serializers.Serializer[Any]):
    """Refuses what it does not know, so that a misspelt field is never taken for one that was left out."""

    def to_internal_value(self, data: Any) -> Any:
        if not isinstance(data, Mapping):
            return super().to_internal_value(data)
        wrong = {name: ["There is no such field."] for name in data if name not in self.fields}
        if not wrong and isinstance(data, QueryDict):
            data = {name: self._from_parts(name, parts) for name, parts in data.lists()}
        elif not wrong:
            wrong = {
                name: [f"Must be {words}."]
                for name, value in data.items()
                for field, wanted, words in _JSON_TYPES
                if isinstance(self.fields[name], field) and value is not None and type(value) is not wanted
            }
        if wrong:
            raise ValidationError(wrong)
        return super().to_internal_value(data)

    def _from_parts(self, name: str, parts: list[Any]) -> Any:
        """In a multipart body a list is a repeated part, and objects are written as JSON."""
        if isinstance(self.fields[name], serializers.ListSerializer):
            try:
                parsed = [json.loads(part if isinstance(part, str) else part.read()) for part in parts]
            except (ValueError, RecursionError):
                raise ValidationError({name: ["Must be JSON: an object, or a list of them."]}) from None
            return [item for part in parsed for item in (part if isinstance(part, list) else [part])]
        if isinstance(self.fields[name], serializers.ListField):
            return parts
        if len(parts) > 1:
            raise ValidationError({name: ["Give it only once."]})
        return parts[0]

    @classmethod
    def takes_files(cls) -> bool:
        return any(isinstance(getattr(f, "child", f), serializers.FileField) for f in cls._declared_fields.values())


def body_of(name: str, form: type[forms.Form] = forms.Form, /, **changed: Any) -> type[Body]:
    """`changed` adds or replaces fields, and drops those that it sets to None."""
    fields = {**{key: field_of(field, _HELP.get(key)) for key, field in form.base_fields.items()}, **changed}
    return type(f"{name}Serializer", (Body,), {key: field for key, field in fields.items() if field is not None})


def field_of(field: forms.Field, help_text: str | None = None, **options: Any) -> serializers.Field[Any, Any, Any, Any]:
    said = " ".join(f"{words}".rstrip(".") + "." for words in (field.label, field.help_text) if words)
    options = {"required": field.required, "help_text": help_text or said or None, **options}
    optional = not options["required"]
    match field:
        case SheetField():
            return serializers.FileField(allow_empty_file=True, **options)
        case FilesField():
            file = serializers.FileField(allow_empty_file=True)
            return serializers.ListField(child=file, allow_empty=optional, **options)
        case forms.BooleanField():
            return serializers.BooleanField(**options)
        case forms.ModelMultipleChoiceField():
            return serializers.ListField(child=identifier(), allow_empty=optional, **options)
        case forms.ModelChoiceField():
            return identifier(allow_null=optional, **options)
        case forms.MultipleChoiceField():
            return serializers.ListField(child=serializers.CharField(), allow_empty=optional, **options)
        case forms.ChoiceField() if isinstance(field.choices, list) and field.choices:
            choices = [value for value, _ in field.choices if value != ""]
            return serializers.ChoiceField(choices, allow_blank=optional, **options)
        case forms.DecimalField():
            return decimal(allow_null=optional, **options)
        case forms.IntegerField():
            limits: Any = {"min_value": field.min_value, "max_value": field.max_value}
            return serializers.IntegerField(allow_null=optional, **limits, **options)
        case forms.DateTimeField():
            return serializers.DateTimeField(allow_null=optional, **options)
        case forms.DateField():
            return serializers.DateField(allow_null=optional, input_formats=["%Y-%m-%d"], **options)
    return serializers.CharField(allow_blank=optional, max_length=getattr(field, "max_length", None), **options)


def list_of(item: type[Body], most: int, *, required: bool = True) -> serializers.ListSerializer[Any]:
    return serializers.ListSerializer(child=item(), max_length=most, required=required, allow_empty=not required)


def identifier(**options: Any) -> serializers.IntegerField:
    return serializers.IntegerField(min_value=1, max_value=2**31 - 1, **options)


def decimal(**options: Any) -> serializers.RegexField:
    wording = {"invalid": 'Must be a decimal number, such as "12.5".'}
    return serializers.RegexField(DECIMAL, error_messages=wording, **options)


def cleaned(form: forms.BaseForm) -> dict[str, Any]:
    if not form.is_valid():
        raise ValidationError(_errors(form))
    return form.cleaned_data


def check_each(name: str, parts: list[Any]) -> None:
    """For the forms of the items of a list."""
    if not all(part.is_valid() for part in parts):
        raise ValidationError({name: [_errors(part) for part in parts]})


def _errors(form: forms.BaseForm) -> dict[str, Any]:
    return {name: list(messages) for name, messages in form.errors.items()}
