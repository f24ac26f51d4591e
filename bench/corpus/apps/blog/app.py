import json
import os
import threading
import urllib.request

import psycopg2
import psycopg2.extras
import redis
from flask import Flask

app = Flask(__name__)
cache = redis.Redis.from_url(os.environ["REDIS_URL"])
local = threading.local()


def query(text, *values):
    if not hasattr(local, "connection"):
        local.connection = psycopg2.connect(os.environ["DATABASE_URL"])
        local.connection.autocommit = True
    with local.connection.cursor(cursor_factory=psycopg2.extras.RealDictCursor) as cursor:
        cursor.execute(text, values)
        return cursor.fetchall()


def ask(path):
    with urllib.request.urlopen(os.environ["PARTNER_URL"] + path) as answer:
        return json.load(answer)


@app.get("/health")
def health():
    return ""


@app.get("/posts")
def list_posts():
    posts = query(
        "select p.id, title, name author from posts p join authors a on a.id = author_id order by p.id limit 20"
    )
    return {"posts": posts}


@app.get("/posts/<int:number>")
def show_post(number):
    [post] = query("select title, body from posts where id = %s", number)
    words = ["".join(letter for letter in word.lower() if letter.isalnum()) for word in post["body"].split()]
    keywords = set(words)
    return {"title": post["title"], "minutes": len(words) // 200, "keywords": sorted(keywords)[:20]}


@app.get("/posts/<int:number>/comments")
def list_comments(number):
    comments = query("select id, body from comments where post_id = %s", number)
    return {"comments": comments}


@app.get("/popular")
def popular():
    text = cache.get("popular")
    if text is None:
        rows = query("select post_id, count(*) from comments group by 1 order by 2 desc, 1 limit 10")
        text = json.dumps({"popular": rows})
        cache.set("popular", text, ex=300)
    return text, {"content-type": "application/json"}


@app.get("/feed")
def feed():
    followers = ask("/followers")
    return {"followers": followers["value"], "latest": query("select id, title from posts order by id desc limit 5")}
