"""The participant's pages. They show issued notices and the participant's own submissions, and nothing else."""
