from rest_framework import authentication
from rest_framework.exceptions import AuthenticationFailed

from accounts.models import User
from api import tokens
from api.models import Token


class TokenAuthentication(authentication.TokenAuthentication):
    keyword = "Bearer"

    def authenticate_credentials(self, key: str) -> tuple[User, Token]:
        if not (token := tokens.recognise(key)):
            raise AuthenticationFailed("The token is unknown, expired or revoked.")
        return token.user, token
