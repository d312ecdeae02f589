"""What makes a notebook's own code into a topic, or adds it to one of ours."""
