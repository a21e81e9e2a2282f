"""What the log does not vouch for, and why that is harmless. Every other table and column is vouched for."""

_SIGN_IN_LIBRARY = "The library's own. Roles and addresses are read from accounts_staffrole and accounts_user."
_WORKED_OUT = "Worked out from other rows, for a page to show."

TABLES = {
    "records_event": "It is the log.",
    "records_storedfile": "Each row that refers to a file is sealed with the file's hash.",
    "market_storedtable": "As records_storedfile. Its file is checked against that hash.",
    "records_writelock": "It holds nothing.",
    "records_job": "A job acts through the same rules as a page, and what it does is logged.",
    "records_routine": "When recurring work last ran.",
    "notices_placeinline": "Who is rendering a notice. Its number is checked again under the write lock.",
    "records_datakey": "Another key would open none of the secrets.",
    "django_content_type": _SIGN_IN_LIBRARY,
    "auth_permission": _SIGN_IN_LIBRARY,
    "auth_group": _SIGN_IN_LIBRARY,
    "auth_group_permissions": _SIGN_IN_LIBRARY,
    "account_emailaddress": _SIGN_IN_LIBRARY,
    "account_emailconfirmation": _SIGN_IN_LIBRARY,
    "socialaccount_socialaccount": _SIGN_IN_LIBRARY,
    "socialaccount_socialapp": _SIGN_IN_LIBRARY,
    "socialaccount_socialtoken": _SIGN_IN_LIBRARY,
    "django_session": "Each is signed with the secret key.",
    "accounts_unsentform": "Text that its author must still send.",
    "accounts_news": "Who has been told of work, and has read it. Deadlines and the work list do not read it.",
    "portal_reply": "A draft, which its sender reads through before it counts.",
    "portal_reply_attachments": "As portal_reply.",
    "api_keyedrequest": "Answers kept for a day, for a caller who asks again.",
    "market_upload": "It counts only once it is loaded, as a version of its day.",
    "market_upload_files": "As market_upload.",
    "market_arrival": "What the watched folder held.",
    "market_arrival_uploads": "As market_arrival.",
    "fetching_report": "What has been asked of the IESO's site.",
    "fetching_copy": "It counts only once it is loaded. The log has the hash of each file that came.",
    "market_registerimport": "It counts only once it is confirmed, as entries of its register.",
    "market_ruletrial": "What an approver was shown of it is kept with the decision.",
    "cases_whatif": _WORKED_OUT,
    "screening_daysummary": _WORKED_OUT,
    "screening_neededsimulation": _WORKED_OUT,
    "screening_neededsimulation_cases": _WORKED_OUT,
    "investigation_daydigest": _WORKED_OUT,
    "investigation_resourceday": _WORKED_OUT,
    "investigation_traderday": _WORKED_OUT,
    "mitigation_dayaudit": _WORKED_OUT,
    "mitigation_resourceaudit": _WORKED_OUT,
    "designations_globalday": _WORKED_OUT,
    "designations_evaluation": _WORKED_OUT,
    "referencequantities_reassessment": _WORKED_OUT,
    "reminders_digest": "Which reminders were sent. Deadlines and the work list do not read it.",
    "reminders_reminder": "As reminders_digest.",
}

# These also note when they were last used, which is no reason to take the write lock.
PARTLY = {
    "accounts_user": ["email", "name", "title", "password", "is_active", "access_stamp"],
    "mfa_authenticator": ["user_id", "type", "data__secret", "data__seed", "data__migrated_codes"],
    "api_token": ["user_id", "name", "sha256", "access_stamp", "made_at", "expires_at", "revoked_at"],
}
