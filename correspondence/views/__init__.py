from django.http import FileResponse, Http404

from accounts.models import User
from correspondence.models import Thread
from records import files

PAGE_SIZE = 50


def download(user: User, thread: Thread, place: int) -> FileResponse:
    attached = thread.files()
    if not 1 <= place <= len(attached):
        raise Http404
    return files.download(user, thread, attached[place - 1].name, attached[place - 1].read())
