// The bodies of the engine, in the order of its layers.
#pragma once

#include "inlay/detail/memory/collector.inl"
#include "inlay/detail/memory/heap.inl"
#include "inlay/detail/memory/space.inl"
#include "inlay/detail/memory/symbols.inl"

// Numbers.

// Text.

// The machine, the compiler and the evaluator.

// Built-ins.
#include "inlay/detail/library/standard_catalog.inl"
