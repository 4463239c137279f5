// The library's Algorithm, from text or from a step function in Python.
#include "python/bridge.hpp"

namespace dualmem::python {
namespace {

program::Value value_of(const py::handle& object) {
  if (py::isinstance<py::bool_>(object)) return object.cast<bool>();
  if (py::isinstance<py::str>(object)) return object.cast<std::string>();
  try {
    if (PyIndex_Check(object.ptr()) != 0) return object.cast<std::int64_t>();
  } catch (const py::cast_error&) {
    return program::Foreign{"a number past 64 bits"};
  }
  return program::Foreign{py::repr(object)};
}

std::vector<program::Variable> declared(const py::dict& variables) {
  std::vector<program::Variable> list;
  for (const auto& [name, values] : variables) {
    list.push_back({py::str(name)});
    for (const py::handle value : values) list.back().values.push_back(value_of(value));
  }
  return list;
}

/// A Python function that any thread may call or destroy.
class Callback {
 public:
  explicit Callback(const py::function& function)
      : function_(new py::function(function), [](const py::function* held) {
          const py::gil_scoped_acquire acquire;
          delete held;
        }) {}

  /// Needs the GIL. An InputError from Python becomes ours, so that it gets the name and inputs.
  template <typename... Arguments>
  py::object operator()(const Arguments&... arguments) const {
    try {
      return (*function_)(arguments...);
    } catch (const py::error_already_set& error) {
      if (!error.matches(py::module_::import("dualmem._native").attr("InputError"))) throw;
      throw InputError(py::str(error.value()));
    }
  }

 private:
  std::shared_ptr<const py::function> function_;
};

Algorithm algorithm_of(Subject subject) {
  return Algorithm(
      std::make_shared<const Algorithm::Inside>(Algorithm::Inside{std::move(subject)}));
}

Algorithm from_functions(const std::string& name, bool is_clean, bool token, bool entry,
                         const py::dict& agent, const py::function& node,
                         const py::function& step) {
  program::Definition definition{
      .name = name,
      .model = {.memory = is_clean ? Memory::clean : Memory::dirty, .token = token, .entry = entry},
      .agent = declared(agent)};
  definition.node = [callback = Callback(node)](program::Port degree) {
    const py::gil_scoped_acquire acquire;
    return declared(callback(degree));
  };
  definition.step = [callback = Callback(step)](program::Call& call) {
    const py::gil_scoped_acquire acquire;
    const py::dict a = py::cast(values_in(call.a));
    const py::dict v = py::cast(values_in(call.v));
    program::Value result = value_of(callback(a, v, call.degree, call.entry));
    for (const auto& [key, value] : a) call.a.set(key.cast<std::string>(), value_of(value));
    for (const auto& [key, value] : v) call.v.set(key.cast<std::string>(), value_of(value));
    return result;
  };
  return without_gil([&] { return algorithm_of(subject_of(program::Program(definition))); });
}

}  // namespace

void bind_algorithms(py::module_& module) {
  py::class_<Algorithm>(module, "Algorithm")
      .def(py::init(
          [](const std::string& text) { return without_gil([&] { return Algorithm(text); }); }))
      .def(py::init(&from_functions))
      .def("with_settings", [](const Algorithm& given, const std::optional<std::string>& rule,
                               const std::optional<std::string>& memory) {
        Subject subject = given.inside();
        subject.agent = with_memory(with_rule(subject.agent, rule), memory_of(memory));
        return algorithm_of(subject);
      });
}

}  // namespace dualmem::python
