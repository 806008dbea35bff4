"""All that the package exports. It imports this on first use."""

from ._commands import build, generate, launch_designer
from ._icons import (
    get_bytes,
    get_data_url,
    get_icon,
    get_path,
    get_ttk_icon,
    set_icon,
    set_theme,
    set_window_icon,
)
from ._installed import check_dependencies, get_available_frameworks
from ._results import (
    ModuleResult,
    OptionError,
    OutOfDateError,
    Problem,
    StudioError,
    StudioWarning,
)
from .generator import embed_images_from_folder
from .image_loader import ImageConfig, get_image, get_image_from_config
from .sample_creator import create_sample_images

__all__ = [
    "ImageConfig",
    "ModuleResult",
    "OptionError",
    "OutOfDateError",
    "Problem",
    "StudioError",
    "StudioWarning",
    "build",
    "check_dependencies",
    "create_sample_images",
    "embed_images_from_folder",
    "generate",
    "get_available_frameworks",
    "get_bytes",
    "get_data_url",
    "get_icon",
    "get_image",
    "get_image_from_config",
    "get_path",
    "get_ttk_icon",
    "launch_designer",
    "set_icon",
    "set_theme",
    "set_window_icon",
]
