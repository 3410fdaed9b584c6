// The bodies of this folder.
#pragma once

#include "inlay/detail/convert/class_record.inl"
#include "inlay/detail/convert/crossing.inl"
#include "inlay/detail/convert/cursors.inl"
#include "inlay/detail/convert/durations.inl"
#include "inlay/detail/convert/enums.inl"
#include "inlay/detail/convert/fields.inl"
#include "inlay/detail/convert/function.inl"
#include "inlay/detail/convert/host.inl"
#include "inlay/detail/convert/identity.inl"
#include "inlay/detail/convert/instance.inl"
#include "inlay/detail/convert/numeric_spans.inl"
#include "inlay/detail/convert/objects.inl"
#include "inlay/detail/convert/operations.inl"
#include "inlay/detail/convert/scalars.inl"
#include "inlay/detail/convert/type_key.inl"
#include "inlay/detail/convert/views.inl"
