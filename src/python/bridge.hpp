// What all parts of the binding share: results as Python objects, and work without the GIL.
#pragma once

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <chrono>
#include <functional>
#include <string>

#include "api/inside.hpp"
#include "present/text/json.hpp"
#include "support/interrupt.hpp"

namespace dualmem::python {

namespace py = pybind11;

/// A finished result. Its text and its picture are made only if they are asked for.
struct Finished {
  Json record;
  std::function<std::string()> text;
  std::function<std::optional<std::string>()> svg;
};

/// Each JSON object becomes a new `mapping`, which is a subclass of dict.
[[nodiscard]] py::object to_python(const Json& json, const py::handle& mapping);

/// Lets other threads run meanwhile, and lets a signal's handler end the work by raising.
template <typename Work>
auto without_gil(const Work& work) {
  using Clock = std::chrono::steady_clock;
  constexpr std::chrono::milliseconds time_between_looks{50};
  Clock::time_point next_look = Clock::now() + time_between_looks;
  try {
    const py::gil_scoped_release release;
    const Interruptible scope([&] {
      if (Clock::now() < next_look) return;
      const py::gil_scoped_acquire acquire;
      if (PyErr_CheckSignals() != 0) throw Interrupted();
      next_look = Clock::now() + time_between_looks;
    });
    return work();
  } catch (const Interrupted&) {
    throw py::error_already_set();
  }
}

void bind_algorithms(py::module_& module);
void bind_questions(py::module_& module);

}  // namespace dualmem::python
