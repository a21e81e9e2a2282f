from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils.datastructures import MultiValueDict

from portal.joint_replies import TogetherForm


def with_sheets(*names):
    sheets = [SimpleUploadedFile(name, b"case") for name in names]
    return TogetherForm({"text": "Hot."}, MultiValueDict({"sheet": sheets}))


def test_a_second_spreadsheet_is_refused_and_not_dropped():
    assert with_sheets("a.csv", "b.csv").errors == {"sheet": ["Choose one file."]}
    assert "multiple" not in str(with_sheets()["sheet"])
    for form, cleaned in ((with_sheets("a.csv"), ("a.csv", b"case")), (with_sheets(), None)):
        assert form.is_valid() and form.cleaned_data["sheet"] == cleaned
