"""Django REST framework with its three kinds of paging. Arguments: a port, and a number of albums."""
import sys
from wsgiref.simple_server import make_server

import django
from django.conf import settings

settings.configure(
    ALLOWED_HOSTS=["127.0.0.1"],
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": ":memory:"}},
    REST_FRAMEWORK={
        "DEFAULT_AUTHENTICATION_CLASSES": [],
        "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
        "PAGE_SIZE": 10,
        "UNAUTHENTICATED_USER": None,
    },
    ROOT_URLCONF=__name__,
    SECRET_KEY="only-on-loopback",
)
django.setup()

from django.core.wsgi import get_wsgi_application
from django.db import connection, models
from django.urls import path
from rest_framework import generics, pagination, serializers


class Album(models.Model):
    id = models.IntegerField(primary_key=True)

    class Meta:
        app_label = "shop"


class AlbumSerializer(serializers.Serializer):
    id = serializers.IntegerField()


def listing(name, base, **options):
    view = generics.ListAPIView.as_view(
        queryset=Album.objects.order_by("id"),
        serializer_class=AlbumSerializer,
        pagination_class=type("Paging", (base,), options),
    )
    return path(name, view)


SIZED = {"page_size_query_param": "page_size", "max_page_size": 100}

urlpatterns = [
    listing("pages", pagination.PageNumberPagination, **SIZED),
    listing("fixed", pagination.PageNumberPagination, page_size=50),
    listing("offsets", pagination.LimitOffsetPagination, max_limit=100),
    listing("cursors", pagination.CursorPagination, ordering="id", **SIZED),
]

port, count = map(int, sys.argv[1:])
with connection.schema_editor() as editor:
    editor.create_model(Album)
Album.objects.bulk_create(Album(id=number + 1) for number in range(count))
make_server("127.0.0.1", port, get_wsgi_application()).serve_forever()
