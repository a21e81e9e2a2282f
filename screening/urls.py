from django.urls import path

from screening.views import engine, explain, queue

app_name = "screening"
urlpatterns = [
    path("days/<date:day>/explain/", explain.explain, name="explain"),
    path("days/simulations/", queue.queue_page, name="queue"),
    path("cases/<int:pk>/level-curve/", queue.level_curve, name="level-curve"),
    path("cases/<int:pk>/schedules/", engine.changed_schedules, name="changed-schedules"),
    path("simulator/comparison/", engine.comparison, name="comparison"),
]
