// What users see of dp/. Inside the library, import from the files themselves.
export {};
