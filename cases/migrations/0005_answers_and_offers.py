from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("cases", "0004_report_indexes"),
    ]

    operations = [
        migrations.AddField(
            model_name="case",
            name="held_by_another",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="case",
            name="waived_at",
            field=models.DateTimeField(null=True),
        ),
        migrations.AddField(
            model_name="informationrequest",
            name="answers",
            field=models.ManyToManyField(related_name="questions", to="cases.submission"),
        ),
        migrations.AddField(
            model_name="issuance",
            name="served_otherwise",
            field=models.TextField(blank=True),
        ),
        migrations.AddField(
            model_name="priceanswer",
            name="offers",
            field=models.CharField(blank=True, max_length=64),
        ),
    ]
