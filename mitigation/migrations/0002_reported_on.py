from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("mitigation", "0001_initial"),
    ]

    operations = [
        migrations.AddField(
            model_name="resourceaudit",
            name="reported_on",
            field=models.DateField(null=True),
        ),
    ]
