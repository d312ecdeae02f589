"""ACI 318, in the editions that the topics cite."""
