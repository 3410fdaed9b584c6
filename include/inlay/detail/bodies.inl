// Every body of the library, for a host that compiles them in one file. Otherwise each public
// header ends by including those that it needs.
#pragma once

#include "inlay/interpreter.hpp"

// The layers beneath the public classes.
#include "inlay/detail/convert/bodies.inl"
#include "inlay/detail/engine.inl"

// The public classes.
#include "inlay/detail/host/binding.inl"
#include "inlay/detail/host/class_definition.inl"
#include "inlay/detail/host/coroutine.inl"
#include "inlay/detail/host/data_text.inl"
#include "inlay/detail/host/elements.inl"
#include "inlay/detail/host/environment.inl"
#include "inlay/detail/host/error.inl"
#include "inlay/detail/host/loan.inl"
#include "inlay/detail/host/script.inl"
#include "inlay/detail/host/value.inl"
