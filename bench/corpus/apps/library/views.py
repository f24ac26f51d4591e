from django.db.models import Count
from django.http import HttpResponse, JsonResponse
from django.shortcuts import render
from django.urls import path

import models
from models import Author, Book


def books(request):
    found = Book.objects.select_related("author").prefetch_related("genres").order_by("id")[:10]
    return render(request, "books.html", {"books": found})


def search(request):
    book = Book.objects.filter(isbn=request.GET["isbn"]).first()
    return JsonResponse({"title": book.title})


def newest(request):
    titles = [book.title for book in Book.objects.order_by("-added")[:5]]
    return JsonResponse({"titles": titles})


def authors(request):
    counted = Author.objects.filter(id__lte=4).annotate(written=Count("books"))
    return JsonResponse({"authors": [[author.name, author.written] for author in counted]})


def shelf(request):
    pairs = list(models.Book.genres.through.objects.order_by("id")[:10])
    return JsonResponse({"shelf": [pair.book_id for pair in pairs]})


urlpatterns = [path(view.__name__, view) for view in (books, search, newest, authors, shelf)]
urlpatterns.append(path("health", lambda request: HttpResponse()))
