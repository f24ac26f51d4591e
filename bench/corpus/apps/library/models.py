from django.db import models


class Model(models.Model):
    class Meta:
        abstract = True
        app_label = "library"


class Setting(Model):
    name = models.CharField(max_length=40)


class Author(Model):
    name = models.CharField(max_length=80)


class Genre(Model):
    name = models.CharField(max_length=40)


class Book(Model):
    title = models.CharField(max_length=200)
    isbn = models.CharField(max_length=20, db_index=True)
    added = models.IntegerField(db_index=True)
    author = models.ForeignKey(Author, models.CASCADE, related_name="books")
    genres = models.ManyToManyField(Genre)
