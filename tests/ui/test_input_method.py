import sys

import pytest

from proofreader.ui.input_method import fall_back

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux names its input method")


@pytest.mark.parametrize(
    ("environment", "modules"),
    [
        ({"QT_IM_MODULE": "fcitx"}, "ibus"),
        ({"QT_IM_MODULES": "wayland;fcitx"}, "ibus"),
        ({"QT_IM_MODULE": "fcitx", "WAYLAND_DISPLAY": "wayland-0"}, "wayland;ibus"),
    ],
)
def test_an_input_method_without_a_plugin_is_reached_as_ibus(environment, modules):
    assert fall_back(environment) == "fcitx"
    assert (environment["QT_IM_MODULES"], environment["IBUS_USE_PORTAL"]) == (modules, "1")


@pytest.mark.parametrize(
    "environment", [{}, {"QT_IM_MODULE": "ibus"}, {"QT_IM_MODULES": "wayland;fcitx", "WAYLAND_DISPLAY": "wayland-0"}]
)
def test_one_that_qt_can_use_is_left_alone(environment):
    changed = dict(environment)
    assert (fall_back(changed), changed) == (None, environment)
