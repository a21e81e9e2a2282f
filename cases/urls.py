from django.urls import path

from cases.views import actions, batches, case, days, drafts, letters, levels, prices, uploads, values, worklist
from cases.workflow.actions import all_pages

app_name = "cases"
urlpatterns = [
    path("days/", days.calendar, name="calendar"),
    path("days/<int:year>/<int:month>/", days.calendar, name="calendar"),
    path("days/<date:day>/", days.day_page, name="day"),
    path("days/<date:day>/versions/<int:number>/", days.version_page, name="version"),
    path("days/<date:day>/assessments/<int:revision>.json", days.assessment_result, name="assessment"),
    path("days/<date:day>/prices/", prices.simulations, name="prices"),
    path("days/<date:day>/prices/simulations.zip", prices.download, name="simulations"),
    path("days/uploads/new/", uploads.new_upload, name="new-upload"),
    path("days/uploads/<int:pk>/", uploads.upload, name="upload"),
    path("days/uploads/<int:pk>/files/<int:file_id>/", days.uploaded_file, name="uploaded-file"),
    path("days/uploads/<int:pk>/again/", uploads.check_again, name="check-upload-again"),
    path("days/uploads/<int:pk>/discard/", uploads.discard, name="discard-upload"),
    path("days/templates/", uploads.blank_files, name="templates"),
    path("days/templates/<str:name>", uploads.blank_file, name="template"),
    path("interties/level/", levels.level, name="level"),
    path("batches/", batches.index, name="batches"),
    path("batches/<int:pk>/", batches.table, name="batch"),
    path("batches/<int:pk>/act/", batches.act, name="batch-action"),
    path("batches/<int:pk>/availability/", batches.availability, name="batch-availability"),
    path("batches/<int:pk>/availability/lines.csv", batches.lines, name="batch-lines"),
    path("batches/issued/<int:pk>/", batches.issued, name="batch-issue"),
    path("cases/export.csv", worklist.export, name="export"),
    path("cases/<int:pk>/", case.case_page, name="case"),
    path("cases/<int:pk>/files/<int:file_id>/", case.attachment, name="attachment"),
    path("cases/<int:pk>/draft/", drafts.draft, name="draft"),
    path("cases/<int:pk>/draft.pdf", drafts.draft_pdf, name="draft-pdf"),
    path("cases/<int:pk>/draft/enclosures/<int:place>/", drafts.enclosure, name="draft-enclosure"),
    path("cases/<int:pk>/requests/", values.requests, name="requests"),
    path("cases/<int:pk>/letter/", letters.letter, name="letter"),
    path("cases/<int:pk>/availability/", values.availability, name="availability"),
    path("cases/<int:pk>/what-if/", values.what_if, name="what-if"),
    path("cases/<int:pk>/prices/", prices.simulations, name="prices"),
    path("cases/<int:pk>/prices/simulations.zip", prices.download, name="simulations"),
    *(path(f"cases/<int:pk>/{slug}/", actions.action, {"slug": slug}, name=slug) for slug in all_pages()),
]
