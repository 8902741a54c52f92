"""The bound on heavy requests: those whose time and memory grow with an instance."""
