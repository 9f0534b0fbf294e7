export default {
  turbopack: { root: import.meta.dirname },
  redirects: () => [{ source: "/", destination: "/en", permanent: false }],
};
