"""How tests sign in."""

from django.test import Client

from accounts import second_factor


def signed_in(user):
    """A session that has passed its second factor."""
    client = Client()
    client.force_login(user)
    session = client.session
    second_factor.mark_passed(session, user)
    session.save()
    return client
