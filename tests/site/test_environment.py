"""Settings do what they say, and never print a secret."""

import pytest
from django.core.exceptions import ImproperlyConfigured
from environ import Env

from mpm_site import environment


@pytest.fixture
def given(monkeypatch):
    return lambda value: monkeypatch.setenv("MPM_TEST_SETTING", value) or "MPM_TEST_SETTING"


@pytest.mark.parametrize("secret", ["$ecret", "$HOME", "$$x", r"a\$b"])
def test_a_dollar_sign_is_part_of_the_value(given, secret):
    assert environment.text(given(secret)) == secret


@pytest.mark.parametrize("password", ["hush/hush", "hush#hush", "hush?hush", "12/hush", "[hush", "hush@hush/hush"])
def test_a_password_that_needs_encoding_is_named_and_not_quoted(given, password):
    with pytest.raises(ImproperlyConfigured, match="must be encoded") as refused:
        environment.url(given(f"postgres://mpm:{password}@db/mpm"), "postgres")
    assert "hush" not in str(refused.value)


@pytest.mark.parametrize(
    ("address", "password", "host"),
    [
        ("postgres://mpm:a%2Fb@db:5432/mpm", "a/b", "db"),
        ("postgres://mpm:$a@b@one:1,two:2/mpm", "$a@b", "one,two"),
        ("postgres://mpm:a@[::1]:5432/mpm", "a", "::1"),
        ("postgres://db/mpm?user=me@example.org", "", "db"),
        ("postgres://db:5432/mpm?user=me@example.org", "", "db"),
        ("postgres://mpm:a@db/mpm?application_name=a@b", "a", "db"),
    ],
)
def test_sound_addresses_pass(given, address, password, host):
    read = Env.db_url_config(environment.url(given(address), "postgres"))
    assert (read["PASSWORD"], read["HOST"]) == (password, host)


@pytest.mark.parametrize(
    ("read", "value", "complaint"),
    [
        (lambda name: environment.url(name, "redis"), "redis://mpm:hush", "host or port"),
        (lambda name: environment.site_address(name, ""), "https://example.org/hush", "a path will not work"),
        (lambda name: environment.site_address(name, ""), "https://", "a host alone"),
        (lambda name: environment.number(name, 1), "hush", "above zero"),
        (lambda name: environment.number(name, 1), "0", "above zero"),
        (environment.broker, "rediss://:hush@redis/0?ssl_cert_reqs=requird", "ssl_cert_reqs must be"),
        (lambda name: environment.count(name, 1), "0.5", "a whole number"),
        (lambda name: environment.log_level(name, ""), "hush", "DEBUG, INFO"),
        (lambda name: environment.mailbox(name, "a@example.org;b@example.org"), "", "not an email address"),
        (environment.mail_server, "smtp://user:hush@", "must name a host"),
        (environment.flag, "hush", "true or false"),
        (environment.mail_server, "hush://mail", "must start with"),
    ],
)
def test_a_bad_value_is_refused_by_name(given, read, value, complaint):
    with pytest.raises(ImproperlyConfigured, match=f"MPM_TEST_SETTING.*{complaint}") as refused:
        read(given(value))
    assert "hush" not in str(refused.value)


@pytest.mark.parametrize(
    ("place", "expected"), [("mail", "EMAIL_USE_SSL"), ("mail:465", "EMAIL_USE_SSL"), ("mail:587", "EMAIL_USE_TLS")]
)
def test_smtps_speaks_as_its_port_expects(given, place, expected):
    assert [key for key in environment.mail_server(given(f"smtps://{place}")) if "USE" in key.split("_")] == [expected]


@pytest.mark.parametrize("sender", ["mpm@relay", "Market Assessment <mpm@example.org>"])
def test_a_sender_may_have_a_name(sender):
    assert environment.mailbox("MPM_FROM_EMAIL", sender) == sender
