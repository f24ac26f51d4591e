import os
import pathlib

from django.core.wsgi import get_wsgi_application
from django.db import connection

os.environ["DJANGO_SETTINGS_MODULE"] = "settings"
application = get_wsgi_application()


def fill():
    from models import Author, Book, Genre, Setting

    pathlib.Path("library.db").unlink(missing_ok=True)
    with connection.schema_editor() as editor:
        for model in (Setting, Author, Genre, Book):
            editor.create_model(model)
    for model in (Setting, Author, Genre):
        model.objects.bulk_create(model(id=number, name=f"Name {number}") for number in range(1, 31))
    for number in range(1, 31):
        book = Book.objects.create(title=f"Book {number}", isbn=f"x-{number}", added=number, author_id=1 + number % 10)
        book.genres.set([1 + (number + step) % 30 for step in range(3)])
    connection.close()


fill()
