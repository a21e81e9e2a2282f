from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("cases", "0006_fill_in_answers"),
    ]

    operations = [
        migrations.AlterField(
            model_name="finding",
            name="status",
            field=models.CharField(
                choices=[
                    ("withholding", "Withholding"),
                    ("incomplete", "Impact test not run"),
                    ("no_impact", "No price impact"),
                    ("cleared", "No conduct failure"),
                ],
                max_length=20,
            ),
        ),
    ]
