//! How bytes cross to and from the script: through one buffer, with no glue code to keep in step.
#![allow(
    unsafe_code,
    reason = "naming an export or an import is unsafe, though no block here is"
)]

use std::cell::RefCell;

thread_local! {
    static BUFFER: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
}

#[link(wasm_import_module = "page")]
unsafe extern "C" {
    safe fn progress(done: usize, total: usize);
}

/// Sizes the buffer, keeping what fits, and gives its address.
#[unsafe(no_mangle)]
extern "C" fn buffer(length: usize) -> *mut u8 {
    BUFFER.with_borrow_mut(|buffer| {
        buffer.resize(length, 0);
        buffer.as_mut_ptr()
    })
}

/// Replaces the request in the buffer with its reply, and gives that reply's length.
#[unsafe(no_mangle)]
extern "C" fn call() -> usize {
    BUFFER.with_borrow_mut(|buffer| {
        *buffer = crate::reply(buffer, |done, total| progress(done, total));
        buffer.len()
    })
}
