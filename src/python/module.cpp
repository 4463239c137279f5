// The extension dualmem._native. The package in dualmem/ gives it keywords, types and docstrings.
#include "python/bridge.hpp"

namespace dualmem::python {

py::object to_python(const Json& json, const py::handle& mapping) {
  if (json.is_object()) {
    py::object record = mapping();
    for (const auto& [key, value] : json.get_ref<const Json::object_t&>()) {
      record[py::str(key)] = to_python(value, mapping);
    }
    return record;
  }
  if (json.is_array()) {
    py::list items;
    for (const Json& item : json) items.append(to_python(item, mapping));
    return items;
  }
  if (json.is_string()) {
    const auto& text = json.get_ref<const std::string&>();
    return py::reinterpret_steal<py::object>(
        PyUnicode_DecodeUTF8(text.data(), std::ssize(text), "replace"));
  }
  if (json.is_boolean()) return py::bool_(json.get<bool>());
  if (json.is_number_unsigned()) return py::int_(json.get<std::uint64_t>());
  if (json.is_number_integer()) return py::int_(json.get<std::int64_t>());
  if (json.is_number_float()) return py::float_(json.get<double>());
  return py::none();
}

namespace {

void bind_errors(py::module_& module) {
  const py::handle error = py::register_exception<Error>(module, "Error");
  const py::handle bad_input = py::register_exception<InputError>(
      module, "InputError", py::make_tuple(error, py::handle(PyExc_ValueError)));
  py::register_exception<LimitReached>(module, "LimitReached", error);
  py::register_exception<Rejection>(module, "Rejection", error);
  py::register_exception<OutputError>(module, "OutputError", error);
  py::register_exception<BadTable>(module, "BadTable", bad_input);
}

}  // namespace
}  // namespace dualmem::python

PYBIND11_MODULE(_native, module) {
  using namespace dualmem::python;
  module.attr("version") = dualmem::version();
  bind_errors(module);
  py::class_<Finished>(module, "Finished")
      .def("record", [](const Finished& done,
                        const py::handle& mapping) { return to_python(done.record, mapping); })
      .def("text", [](const Finished& done) { return without_gil(done.text); })
      .def("svg",
           [](const Finished& done) { return done.svg ? without_gil(done.svg) : std::nullopt; });
  bind_algorithms(module);
  bind_questions(module);
}
