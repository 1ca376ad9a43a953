"""The Shaftfit service. Its modules are not a public interface."""
