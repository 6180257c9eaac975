// A module of its own, so that the build keeps only this part of the package.
export { markdownToMdast } from 'satteri';
