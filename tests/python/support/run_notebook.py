"""Validates and executes the notebook on standard input, and writes it back with its outputs."""
import sys

import nbformat
from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import KernelManager
from nbclient import NotebookClient

notebook = nbformat.reads(sys.stdin.buffer.read().decode(), nbformat.NO_CONVERT)
nbformat.validate(notebook)
# With no folders to look in, the kernel is this interpreter, whatever kernels the user has installed.
manager = KernelManager(kernel_name=notebook.metadata.kernelspec.name, kernel_spec_manager=KernelSpecManager(kernel_dirs=[]))
NotebookClient(notebook, km=manager).execute(cleanup_kc=True)
sys.stdout.buffer.write(nbformat.writes(notebook).encode())
